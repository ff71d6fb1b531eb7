/** A request that cannot be met, with the reason for the user. It is no fault of the server. */
export class Refusal extends Error {}
