export interface Suggestion {
  readonly kind: "command" | "option" | "attachment" | "value";
  readonly label: string;
  readonly description: string;
  /** The whole line, once this is taken. */
  readonly line: string;
}

export interface Suggestions {
  /** What is being filled in, once the command is known. */
  readonly subject?: { readonly name: string; readonly description: string; readonly awaitsFile?: boolean };
  readonly items: readonly Suggestion[];
  /** Whether the line can't be sent as it is, so that Enter should take the first item. */
  readonly isUnfinished?: boolean;
}
