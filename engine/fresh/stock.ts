// The stock that fresh words are made from. It is model-chosen, for words that are familiar, easy to picture,
// and hard to combine into anything grim, lewd or insulting.

const list = (words: string): readonly string[] => words.trim().split(/\s+/);

/** Things, which can stand at either end of a compound. */
export const THINGS = list(`
  acorn anchor ant apron attic bacon badger bagel banjo bard barge barn barrel basket bath beak bean beard bee
  beetle bell belt bench berry bike bird blimp blob boat bog bolt bonnet book boot booth boss bowl bread
  breeze brick bridge broom broth brunch bubble bucket bug bugle bunk butler butter cabin cactus cake candle
  candy cannon canoe cape carpet carrot cart castle cat cave chair chalk cheese cider claw cliff cloak clock
  clog cloud clown coat comb comet cookie cork corn couch cow crab crate creek crow crown crumb crust cup deck
  desk dish ditch dock dog dome door dough dragon dream drum duck dune dust eel egg elbow elf elk fang farm
  fax feast fence fern ferret fever fiddle finch fish flag flake flask flea flute foam fog fork fort fox frog
  frost fuzz gadget garlic gate gecko ghost ghoul glove glue gnome goat goblet goblin gong goose gourd gown
  gravy grub gull gust ham hat hatch hawk hay hedge helmet hen hermit hill hinge hive hoof hook horn horse
  hound hut hutch igloo imp ink jacket jam jar jelly kazoo kelp kettle kilt king kite kitten knee knot ladder
  ladle lamp lawn leaf ledge lemon lint lizard llama loaf loft log loop lord lump lunch magnet map marsh mask
  maze mill mint mist mitten moat mole monk moon moose mop moss moth mouse muffin mug mule napkin nest newt
  noodle nook nose nugget oat ogre onion otter owl oyster paddle panda parrot patch paw peg pepper pickle pie
  pigeon pillow pirate pizza plank plug plum pocket pod pond pony poodle possum pot potato potion pouch prune
  puddle puff pup puppet quill quilt rabbit raft rain raisin rake ramp rat ribbon robe robot rocket roof root
  rug rust saddle salad sandal sauce scarf scone shack shark shed sheep shelf shell ship shoe shovel shrimp
  shrub skunk sled sleeve sloth sludge slug smog snack snail snout snow soap sock sofa soup spider sponge
  spoon spout sprout spud squid stew stool stork storm stove stump sugar swamp swan syrup tank tea tent thorn
  throne thumb toad toast toe toffee tooth tower trap tray troll trout trunk tub tuba turnip turtle tusk twig
  valve vest waffle wagon wallet walrus wasp wax weasel web whale wheel wig wind wing witch wizard wolf wombat
  wool worm yacht yak yarn yeti yolk zebra zombie
`);

/** After another thing these make only a literal phrase: "potato soup", "goat farm". */
export const GENERIC_THINGS = list(`
  barn basket bowl bread broth bucket cake candy cart cheese cider coat cookie crate cup dish egg farm feast
  flask gravy hutch jam jar jelly leaf loaf lunch mask muffin mug nest pie pizza pond pot salad sauce scone
  shed shell snack soup stew syrup tank tea toast tooth trap tray tub
`);

/** Moods, qualities, noises and deeds, which lead a compound. */
export const QUALITIES = list(`
  babble bask blab bleak blink blip bliss bluff blur blurt blush boast bounce brag brisk bumble bump burp buzz
  chat cheer chew chill chirp chomp churn clang clank click cling cluck clunk cram crank crave crawl creak
  cringe crisp croak crunch cuddle dab damp dawdle daze dither dizzy dodge doodle doom doze drab dread drift
  drip drool droop dunk dusk envy fib fidget fizz flap flinch flip flop fluff fluke fret frown fumble fuss
  gasp giggle glare glee glitch gloat gloom glow glum gobble gossip greed grim grin gripe groan growl grudge
  grump grunt guilt gulp haunt hiccup hiss hoard hoax honk hoot hop howl huddle huff hug hum hunch hush itch
  jinx jolt juggle jumble loom lounge luck lull lurch lurk mirth mope muddle mumble munch murk mush nag nap
  nerd nibble nod nudge numb ooze panic peek pester pinch plod plop pluck plump posh pounce pout prance prank
  pride prowl purr quack quake quest quip quirk quiz rage rant riddle rumble scoff scoot scorn scowl scrub
  shame shiver shrug shush sigh skip skulk slack sleep slop slosh slouch slump slurp slush smirk smudge smug
  snag snap snark sneak sneer sneeze sniff snob snoop snooze snore snort snug soggy spam spill spite splash
  splat sprawl squeak squirm squish stink stomp strut sulk swirl swoon swoop tangle thud thump tickle trudge
  tumble twang twirl twitch vex waddle wail whiff whim whine whirl whisk wiggle wince wink wish wobble woe
  wonk yap yawn yearn yelp yodel zap zeal zest zip zone zoom
`);

/** Long words that stay recognisable when they lose their start. A bar marks a tail that can follow any word. */
export const HOSTS = list(`
  abacus academy accident accordion acrobat adventure alli|gator aluminium ambassador ambulance am|nesia
  amnesty anaconda anagram anecdote antelope antenna antidote a|pocalypse appetite aquarium archi|pelago
  architect aristocrat armada arma|dillo arma|geddon artichoke asteroid astro|naut attitude ava|lanche avenue
  avocado bachelor bacteria badminton balcony ballerina ballistic bamboozle bandanna banister barbarian
  barbecue barnacle barra|cuda barricade basilisk battalion bo|nanza boome|rang boulevard broccoli buccaneer
  buffalo bulletin bungalow bur|rito cabaret cabinet cafe|teria ca|lamity calendar camou|flage canopy
  cappuccino caramel caravan caribou carnival carousel casserole catalogue cata|pult ca|tastrophe cater|pillar
  ca|thedral cavalier cele|bration ceremony champion chandelier chariot chocolate cinema cinnamon citadel
  clarinet coconut colony colossal comedian commando commotion com|puter con|fetti con|spiracy continent
  co|nundrum cornucopia crocodile crusade cucumber curriculum cutlery daffodil dandelion democracy de|tective
  dilemma dino|saur diploma disaster domino dormitory dynamite eclipse e|conomy elephant ele|vator elixir
  embargo e|mergency emperor enchilada enigma epi|demic epilogue e|piphany escalator escapade espresso
  estimate eti|quette exodus extrava|ganza fandango festival fiasco fla|mingo flotilla galaxy gargoyle ga|zebo
  gelato gladiator god|zilla gondola gorgonzola gratitude gravity guacamole guillotine hallelujah
  hallucination hamburger har|monica harpsichord heli|copter hexagon hibernation hippo|potamus holiday
  hooligan horo|scope hospital hulla|baloo hurricane hyp|nosis illusion in|ferno insignia in|somnia invention
  itinerary jalapeno jamboree javelin jugger|naut kanga|roo karaoke ker|fuffle laboratory labyrinth lasagne
  latitude lavender legacy lemonade lepre|chaun li|brarian limerick limousine lollipop lottery lullaby
  macaroni magazine magician mahogany mammoth mandolin mani|festo mara|thon margarita marionette marmalade
  marsh|mallow masquerade matador mayonnaise medallion melody me|tropolis millionaire minestrone minotaur
  miracle molecule monastery monologue mo|nopoly monument mosquito moustache mozzarella musketeer mutiny
  nebula nos|talgia obelisk observatory octopus odyssey ointment omelette opera opinion oracle orangutan
  or|chestra ori|gami ornament ottoman pande|monium pano|rama pantaloon panto|mime papa|razzi papaya paprika
  parachute paradise paradox parakeet para|noia parasol pavilion pelican pendulum penguin pentagon pepperoni
  periscope phe|nomenon phi|losophy pinnacle pistachio planetarium platypus poltergeist pomegranate porcupine
  pro|fessor propa|ganda propeller pyramid quarantine ravioli rebellion rendezvous republic rhapsody
  rhi|noceros ricochet rigmarole rutabaga sabotage safari salamander salami samurai sanctuary sand|wich
  satellite scorpion sensation serenade serenity she|nanigan skeleton solitude sombrero souvenir spa|ghetti
  spatula spectacle spec|tacular stalagmite strategy submarine sym|phony synonym tambourine tangerine tapestry
  tapioca ta|rantula telescope tentacle territory therapy thermostat toboggan tor|nado tournament tragedy
  trampoline trinity trombone tsu|nami tuxedo ukulele ultimatum um|brella umpire unicorn uni|verse u|topia
  vacation vagabond valentine vampire vanilla velocity ven|detta veranda vertigo villain vol|cano
`);

/** Endings that make a new idea of a word, as the plain ones (-ed, -ness, -ish) don't. */
export const SUFFIXES = list(`
  acious ador arian arium aroo atorium atron craft ectomy eer ennial escent ette fest icle iferous ify ington
  itis itude ity ivore kin lore monger naut ocracy ocrat oid ology omancy ometer onomy orium osis osity
  osphere phobia scape smith some ster ulate ulent ulous wright
`);

export const PREFIXES = list(`
  aero aqua arch astro chrono cosmo crypto cyber demi hydro hyper infra mega meta micro omni paleo para proto
  pseudo psycho quasi retro robo tele thermo turbo ultra
`);
