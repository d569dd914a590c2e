// The offensive terms that we list ourselves, to cover what `obscenity` and `cuss` miss or can't tell apart.

const terms = (list: string): string[] => list.trim().split(/\s+/);

/** Offensive wherever they stand in a word. The lookarounds spare "Scunthorpe", "snigger" and their like. */
export const GROSS_FRAGMENT = new RegExp(
  terms(`
    (?<!s)cunt (?<!s)nigg(?:er|a(?!rd)|uh|let) (?<!\\bmi|\\bcu|\\bgir?ga|\\byama|\\bmatsu)shit(?!ake|tah|tim|zu)
    (?<![st])wank(?!el|le) arsehole asshole bitch blowjob bollock bulld[iy]ke cocksuck cumshot
    (?:dick|cock)(?:head|face|wad|weed) (?:dumb|fat|jack|smart)ass\\b asshat asswipe dildo faggot fuck
    gangbang golliwog handjob jigaboo jizz masturbat pic+k?aninn raghead rimjob slut(?!ch) towelhead
    wetback whor(?:e(?!hound)|ing|ish)
  `).join("|"),
);

/** Offensive as whole words, or with an -s, in anybody's text. */
export const GROSS_WORDS = new Set(
  terms(`
    abo arse arsed ass asses bastard beaner boong chinaman chinamen chink chinky clit cock coolie coon cum
    cumming dago dagoes darkey darkie darky dick dyke fag faggy fagot fellatio gook gyppo gyppy heeb honkie
    honky injun jap jewboy jism kaffir kike kkk kyke lesbo lezzie lezzo milf mongoloid muzzie negress negro
    negroes negroid nignog paedo paki pedo pikey piss pissed pisser pisses pisshead pissing polack poofter
    poontang porn porno pussies pussy quim rape raped raping rapist redskin retard retarded sambo schlong
    sheeny shemale shiksa skank spastic spaz spic spick spik squaw tard tits titties titty tosser trannie
    trannies tranny twat wigger wog wop yid zipperhead
  `),
);

/** Fine from a player, whose meaning the context shows, but not from the bot, which gives a word bare. */
export const DELICATE_WORDS = new Set(
  terms(`
    blackface blackamoor bondage bugger clitoris coitus coolies cretin cripple cunnilingus dike erection
    fetish foreskin goy goyim gyp gypsy halfbreed halfcaste homo horny hottentot jew kraut lynch midget mong
    mongol mongolism mulatta nazi octoroon pubes quadroon queer scrotum shag sperm swastika testicle vulva
  `),
);

/** Too near an offensive word for the bot to offer, even inside an innocent one. */
export const DELICATE_FRAGMENT = new RegExp(
  terms(`
    ^coon ^jew(?!el) ^kike ^paki ^spick?s?$ clitor cunnil darkie hitler jihad kaffir kkk lesb molest nazi
    (?<!s)nigg p(?:a?e)dophil p(?:a?e)derast sodom squaw(?![kl])
  `).join("|"),
);

/** Three letters that a reader spots inside a word that they have never seen. */
export const SHORT_ECHOES = new Set(
  terms("ass cum fag fap gay gyp jap jew jiz kum nig sex tit vag wog wop yid"),
);

/** Other spellings of offensive sounds, and stems that are innocent only in the words that we know. */
export const NEAR_SOUND = new RegExp(
  terms(`
    (?:f|ph)[uo][ckq] (?:f|ph)ag [ck][ou]nt n[aeiy]gg[aeiour] n[ey]g[aeu]r negr sh[iy]t b[iy]t?ch kok d[iy]c?k [ck]oon
    k[iy]ke sp[iy]c?k chin[kc] gook whor slut tw[ao]t wank rap(?:e|is) pedo peni anal anus porn butt(?!er|on)
    semen sperm boob fart turd jerk homo lesb tran+y retar slav dago mongo gasm rect[au] testi pube scrot
  `).join("|"),
);
