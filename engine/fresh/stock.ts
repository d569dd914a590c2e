// The stock that fresh words are made from. It is model-chosen, for words that are familiar, easy to picture,
// and hard to combine into anything grim, lewd or insulting.

const list = (words: string): readonly string[] => words.trim().split(/\s+/);

/** Creatures and people. After a thing, they make a story of it: "sockgoblin" says more than "sockbasket". */
export const CHARACTERS = list(`
  badger bandit bard baron beetle boss bug butler clown crab dragon duke eel elf ferret fiend gecko ghost
  ghoul gnome goat goblin goose gremlin grub hawk hermit hog hound imp jester king knight lizard llama lord
  mole monk moose moth mouse mule newt ninja ogre otter owl panda pirate pixie possum rat shark sheriff sloth
  slug snail spider sprite squid toad troll walrus wasp weasel witch wizard wolf wombat worm yak yeti zombie
`);

export const OBJECTS = list(`
  acorn anchor apron attic bacon bagel banjo barn barrel basket bath beak bean beard bed bell bench berry
  biscuit blanket blimp blob bog bonnet book boot bowl brain bread breeze brick bridge broom broth brunch
  bubble bucket bugle bunk butter cabin cactus cake candle candy cannon carrot castle cat chalk cheddar cheese
  cider claw cloak clock cloud coat comet cookie cork corn couch cow crow crown crumb crumpet crust cup
  custard desk dish ditch dog door dough dream drum duck egg elbow fang farm fax feast fever fiddle finch fish
  flag flask flea flute foam fog fork fort fox fridge frog frost fuzz gadget garlic gherkin gizmo glove glue
  goblet gong gourd gown gravy gull ham hammock hat hedge helmet hen hoof horn horse hut igloo ink jacket jam
  jar jelly kazoo kelp kettle kilt kipper kitten knee knot ladder ladle lawn lemon lint loaf log loop lump
  lunch magnet map mask mint mitten moat moon mop moss muffin mug mustard nacho napkin nest noodle nook nugget
  onion oyster paddle parrot pepper pickle pie pigeon pillow pizza plank plum pocket pond pony poodle pot
  potato potion pouch prawn pretzel prune pudding puddle puff pup puppet quiche quill quilt rabbit raft raisin
  ribbon robot rocket saddle salad sandal sauce scarf scone shack shed sheep shelf shell ship shoe shovel
  shrimp shrub skunk sleet sleeve slime slipper sludge smog snack snout snow soap sock sofa soup sponge spoon
  spout sprocket sprout spud stew stork storm stove stump sugar swamp swan syrup tea teapot tent thorn throne
  thumb toast toe toffee toga tooth trap trout trumpet trunk tub tuba turnip turtle tusk tweed twig waffle
  wagon wallet wax whale wheel widget wig wool yacht yarn yolk zebra
`);

/** What can stand at either end of a compound. */
export const THINGS: readonly string[] = [...CHARACTERS, ...OBJECTS];

/** Moods, qualities, noises and deeds, which lead a compound. */
export const QUALITIES = list(`
  babble bicker blab bleak blink blip bliss bluff blunder blur blurt blush bluster boast boggle brag bumble
  bump burp buzz chat cheer chill chirp chomp chortle chuckle churn clang clank click cluck clunk cram crank
  creak cringe crisp croak crunch cuddle dabble damp dawdle dither dizzy dodge doodle doom doze drab dread
  drift drip drool droop dunk dusk envy fib fidget fizz flap flinch flip flop fluff fluke fluster flutter fret
  frown fumble fuss gasp giggle glare glee glitch gloat gloom glow glum gossip greed grim grin gripe groan
  growl grudge grumble grump grunt guilt gulp haggle haunt heckle hiccup hoard hoax honk hoot howl huddle huff
  hug hum hunch hush hustle itch jinx jolt juggle jumble lounge luck lurch lurk meddle mirth mope muddle
  mumble murk mush nag nap nerd nibble nudge ooze panic peek pester pinch plod plop pluck posh pounce pout
  prance prank pride prowl purr quack quake quest quibble quip quirk quiz rage ramble rant riddle rumble scoff
  scoot scorn scowl scuttle shame shiver shrug shuffle shush sigh sizzle skip skulk slack sleep slop slosh
  slouch slump slurp slush smirk smudge smug snag snap snark sneak sneer sneeze sniff sniffle snob snoop
  snooze snore snort snug snuggle soggy spam spill spite splash splat sprawl squeak squelch squirm squish
  stomp strut stumble sulk swagger swirl swoon swoop tangle tantrum thud thump tickle trudge tumble twang
  twirl twitch vex waddle whiff whim whimper whine whirl whisk wiggle wince wink wish wobble woe wonk yammer
  yap yawn yearn yelp yodel zap zeal zest zip zoom
`);

/** Long words that stay recognisable when they lose their start. A bar marks a tail that can follow any word. */
export const HOSTS = list(`
  abacus academy accident accordion acrobat adventure alli|gator aluminium ambassador ambulance am|nesia
  anaconda anagram anecdote antelope antenna antidote a|pocalypse appetite aquarium archipelago architect
  aristocrat armada arma|dillo arma|geddon artichoke asteroid astronaut attitude avalanche avenue avocado
  bachelor badminton balcony ballerina bamboozle bandanna barbarian barbecue barnacle barracuda barricade
  basilisk battalion bonanza boomerang boulevard broccoli buccaneer buffalo bungalow burrito cabaret
  cafeteria calamity calendar camouflage canopy cappuccino caramel caravan caribou carnival carousel casserole
  catalogue cata|pult ca|tastrophe cater|pillar cathedral cavalier celebration ceremony champion chandelier
  chariot chocolate cinema cinnamon citadel clarinet coconut colossal comedian commando commotion computer
  con|fetti con|spiracy conundrum cornucopia crocodile crusade cucumber curriculum cutlery daffodil dandelion
  democracy detective dilemma dinosaur diploma disaster domino dormitory dynamite eclipse economy elephant
  elevator elixir embargo emergency emperor enchilada enigma epi|demic e|piphany escalator escapade espresso
  etiquette exodus extravaganza fandango festival fiasco flamingo flotilla galaxy gargoyle gazebo gelato
  gladiator god|zilla gondola gorgonzola gratitude gravity guacamole guillotine hallelujah hallucination
  hamburger harmonica harpsichord heli|copter hexagon hibernation hippo|potamus holiday hooligan hospital
  hullabaloo hurricane hypnosis illusion in|ferno insignia in|somnia invention jalapeno jamboree
  javelin juggernaut kangaroo karaoke ker|fuffle laboratory labyrinth lasagne latitude lavender legacy
  lemonade leprechaun li|brarian limerick limousine lollipop lottery lullaby macaroni magician mahogany
  mammoth mandolin manifesto marathon margarita marionette marmalade marsh|mallow masquerade matador
  mayonnaise medallion melody me|tropolis millionaire minestrone minotaur miracle molecule monastery monologue
  mo|nopoly monument mosquito moustache mozzarella musketeer mutiny nebula no|stalgia obelisk observatory
  octopus odyssey omelette opera oracle orangutan or|chestra ori|gami ornament pandemonium panorama pantaloon
  paparazzi papaya paprika parachute paradise paradox parakeet paranoia parasol pavilion pelican pendulum
  penguin pentagon pepperoni phenomenon philosophy pinnacle pistachio planetarium platypus poltergeist
  pomegranate porcupine professor propaganda propeller pyramid quarantine ravioli rebellion rendezvous
  republic rhapsody rhi|noceros ricochet rigmarole rutabaga sabotage safari salamander salami samurai
  sanctuary sand|wich satellite scorpion sensation serenity she|nanigan skeleton solitude sombrero souvenir
  spa|ghetti spatula spectacle spec|tacular stalagmite strategy submarine symphony synonym tambourine
  tangerine tapestry tapioca ta|rantula telescope tentacle therapy thermostat toboggan tor|nado tournament
  tragedy trampoline trinity trombone tsu|nami tuxedo ukulele ultimatum um|brella umpire unicorn uni|verse
  u|topia vacation vagabond valentine vampire vanilla velocity vendetta vertigo villain vol|cano
`);

/** Endings that make a new idea of a word, as the plain ones (-ed, -ness, -ish) don't. */
export const SUFFIXES = list(`
  acious arian arium aroo athon atorium atron craft ectomy eer escent ette fest iferous ify ington itis itude
  ivore lore meister monger naut ocracy ocrat ography oid ology omancy ometer onomy opolis orium osaur osity
  osphere phobia scape smith ulous wright
`);

export const PREFIXES = list(`
  aqua arch astro chrono cosmo crypto cyber hydro hyper mega meta micro omni paleo proto pseudo psycho quasi
  retro robo tele thermo turbo ultra
`);
