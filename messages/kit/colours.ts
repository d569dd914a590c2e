export const COLOURS = {
  gold: 0xe8b339,
  blue: 0x4f8fe6,
  violet: 0x9b6de3,
  green: 0x45b26b,
  red: 0xd9534f,
};
