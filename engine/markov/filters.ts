/** What a coined word must look like. Lengths count code points, and `maxLength` may be infinite. */
export interface Filters {
  starts: string;
  ends: string;
  minLength: number;
  maxLength: number;
}

/** Why a stream of words stopped: there are no more, or the search reached its bound. */
export type Shortfall = "exhausted" | "bound";
