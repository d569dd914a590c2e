// The affixes that English speakers attach freely, and so recognise on a word that they have never seen.

const list = (affixes: string): ReadonlySet<string> => new Set(affixes.trim().split(/\s+/));

export const PREFIXES = list(`
  anti auto bio counter cyber de dis eco electro extra giga hydro hyper inter mega meta micro mini mis mono
  multi neo neuro non omni out over pan poly post pre proto pseudo re semi sub super techno tele trans ultra
  un under
`);

export const SUFFIXES = list(`
  ability able ably age aholic al ally ance ant arian arium ate ation dom ed ee eer en er ers ery es ese esque ess
  est ette fest ful hood ia ian ic ical icious ification ify ing ings ion ious ise ish ism ist istic ists ite itis
  itude ity ive ization ize less let like ling ly mania ment ness ocracy oholic oid ologist ology ometer orama
  osis osity ous phile phobe phobia phobic s scape ship some ster tastic topia ward wise y
`);

/** The words that could have become `stem` on taking the suffix: "bak" is "bake", and "happi" is "happy". */
export function basesOf(stem: string, suffix: string): string[] {
  const bases = [stem];
  if (/^[aeiouy]/.test(suffix)) {
    if (suffix !== "es") bases.push(`${stem}e`);
    if (/[aeiou]([^aeiou])\1$/.test(stem)) bases.push(stem.slice(0, -1));
  }
  if (stem.endsWith("i") && !suffix.startsWith("i")) bases.push(`${stem.slice(0, -1)}y`);
  return bases;
}

/** Is it the base itself, or a regular plural, past or participle of it? */
export const isFormOf = (form: string, base: string): boolean =>
  form === base ||
  ["s", "es", "ed", "ing"].some(
    (ending) => form.endsWith(ending) && basesOf(form.slice(0, -ending.length), ending).includes(base),
  );
