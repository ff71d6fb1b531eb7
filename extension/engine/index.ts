export * from "./diagnostic";
export * from "./geometry";
export * from "./language";
export * from "./mesh";
export * from "./model";
export * from "./options";
export * from "./source";
