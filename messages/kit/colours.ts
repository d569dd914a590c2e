export const COLOURS = {
  gold: 0xe8b339,
};
