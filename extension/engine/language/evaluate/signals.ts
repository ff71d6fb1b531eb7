// These unwind the evaluator once any fault is reported. Each is made once, because a loop may
// throw thousands and a stack trace is slow to take.
export const STATEMENT_FAILED = new Error("The statement failed.");
export const FILE_ABORTED = new Error("The file was aborted.");
export const SCRIPT_STOPPED = new Error("The script was stopped.");
