/** The one spelling under which words are stored and looked up: trimmed, in lower case, accents composed. */
export const normaliseWord = (text: string): string => text.trim().toLowerCase().normalize("NFC");
