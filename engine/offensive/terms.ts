// The offensive terms that we list ourselves, to cover what `obscenity` and `cuss` miss or can't tell apart.

const terms = (list: string): string[] => list.trim().split(/\s+/);

/** Offensive wherever they stand in a word. The lookarounds spare "Scunthorpe", "snigger" and their like. */
export const GROSS_FRAGMENT = new RegExp(
  terms(`
    (?<!s)cunt (?<!s)nigg(?:er|a(?!rd)|uh|let) (?<!\\bmi|\\bcu|\\bgir?ga)shit(?!a(?!ss)|o|su|tah|tim|zu)
    (?<![st])wank(?!el|le) arsehole asshole bitch blowjob bollock bulld[iy]ke cocksuck cumshot
    (?:dick|cock)(?:head|face|wad|weed) (?:dumb|fat|jack|smart)ass\\b asshat asswipe dildo fagg[aeio]t f+u+c+k
    gangbang golliwog handjob jigaboo jizz masturbat pic+k?aninn raghead rimjob slut(?!ch) towelhead
    wetback whor(?:e(?!hound)|ing|ish)
  `).join("|"),
);

/** Offensive as whole words, or with an -s, in anybody's text. */
export const GROSS_WORDS = new Set(
  terms(`
    abo arse arsed ass asses bastard beaner biatch boong btch chinaman chinamen chink chinky clit cock coolie coon cum
    dago dagoes darkey darkie darky dick dyke fag faggy fagot fck fcuk fellatio fuc gook gyppo gyppy heeb honkie
    honky injun jap jewboy jism kaffir kike kkk kyke lesbo lezzie lezzo milf mofo mongoloid muzzie negress negro
    negroes negroid nignog paedo paki pedo pikey piss pissed pisser pisses pisshead pissing polack poofter
    poontang porn porno pussies pussy quim rape raped raping rapist redskin retard retarded sambo schlong
    sheeny shemale shiksa skank spastic spaz spic spick spik squaw tard tits titties titty tosser trannie
    trannies tranny twat wigger wog wop yid zipperhead
  `),
);

/** The words that people write with stars in them, misspelt, or cut in two. */
export const COMMON_SWEARS = new Set(
  terms(`
    arsehole asshole bastard bitch bullshit chink cock cunt dick dickhead faggot fuck fucked fucker fucking
    kike motherfuck nigga nigger piss pussy retard shit slut tranny twat wank whore
  `),
);

/** A "_" stands for a space or a hyphen. */
const phrases = (list: string): string => `\\b(?:${terms(list).join("|").replaceAll("_", "[\\s-]+")})s?\\b`;

/** Offensive, though made of harmless words. */
export const GROSS_PHRASE = new RegExp(
  phrases(`
    (?:blow|rim)_job camel_jockey ching_chong gang_bang heil_hitler (?:jack|jerk)(?:s|ed|ing)?_off
    jungle_bunn(?:y|ie) porch_monkey (?:rag|towel)_head sieg_heil
  `),
);

/** Harmless, though one of the words is on the lists above. */
export const INNOCENT_PHRASE = new RegExp(
  phrases(`
    (?:blue|coal|crested|marsh|willow)_tit chinks?_(?:in|of_(?:day|sun|moon)?light) cock_a_(?:doodle|hoop|leekie)
    cock_and_bull cock_(?:crow(?:ed|ing)?|robin|sparrow|pheasant) cock_up cum_laude dik_dik (?<=\\w-)cum(?=-\\w)
    (?:maine_coon|moby_dick|spotted_dick|van_dyke|wild_ass) pussy_(?:cat|willow) spick?_and_span to_retard
  `),
  "g",
);

/** Fine from a player, whose meaning the context shows, but not from the bot, which gives a word bare. */
export const DELICATE_WORDS = new Set(
  terms(`
    blackface blackamoor bondage bugger clitoris coitus coolies cretin cripple cumming cunnilingus dike erection
    fetish foreskin goy goyim gyp gypsy halfbreed halfcaste homo horny hottentot jew kraut lynch midget mong
    mongol mongolism mulatta nazi octoroon pubes quadroon queer scrotum shag sperm swastika testicle vulva
  `),
);

/** Openings that mark a whole family of such words. A rule for endings would take "spices" and "tested" too. */
export const DELICATE_FAMILY = new RegExp(
  `^(?:${terms(`
    ars(?:y|ie) blackfac bondag brothel bugger cockteas condom(?!ini) cretin crippl dykier fetish g[iy]p(?:$|p|s$|ster|s[iy](?!f))
    goyis horni(?:e|ness) jackass jesuitr kanaka lynch(?!et|pin) mulatt negress nook(?:y|ie) papis[hmt] perv(?:e[sd]?$|ing|y)
    pimp(?:ed|ing) poof poove popish queer redneck renig shag(?:ged|ger|ging) shegetz shkotzim shylock skank smutt
    spazz transvest vibrators?$ wel[cs]her wogg(?!le) wopp
  `).join("|")})`,
);

/** Too near an offensive word for the bot to offer, even inside an innocent one. */
export const DELICATE_FRAGMENT = new RegExp(
  terms(`
    ^coon ^jew(?!el) ^kike ^paki ^spick?s?$ clitor cunnil darkie hitler jihad kaffir kkk lesb molest nazi
    (?<!s)nigg p(?:a?e)dophil p(?:a?e)derast sodom squaw(?![kl])
  `).join("|"),
);

/** Too short or too mild for the other lists, but a reader spots them inside a word that they have never seen. */
export const ECHOES = new Set(
  terms(`
    ass black cuck cum erect fag fap gay gyp honk hump incel jap jew jiz kink knob kum lez loli minge muff necro
    nig nonce orgy peck perv poof sex shonk slope smeg spunk teat thot tit vag wang wog wop yid
  `),
);

/** Other spellings of offensive sounds, and stems that are innocent only in the words that we know. */
export const NEAR_SOUND = new RegExp(
  terms(`
    (?:f|ph)[uo][ckq] f[lr]uck igg(?:l?et|er|a) (?:f|ph)ag [ck][ou]nt n[aeiy]gg[aeiour] n[ey]g[aeu]r negr sh[iy]t b[iy]t?ch kok d[iy]c?k [ck]oon
    k[iy]ke sp[iy]c?k chin[kc] gook whor slut tw[ao]t wank rap(?:e|is) pedo peni anal anus porn butt(?!er|on)
    semen sperm boob fart turd jerk homo lesb tran+y retar slav dago mongo gasm rect[au] testi pube scrot
    spa(?:st|z) char?v
  `).join("|"),
);
