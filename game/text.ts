/** What is left to compare once case, spacing and punctuation are gone. */
export const essenceOf = (text: string): string => text.toLowerCase().replace(/[\p{P}\s]/gu, "") || text;
