// What the samples in the docs may use without declaring it.
declare const app: import('express').Express;
declare const queue: import('bullmq').Queue;
declare function sendReceipt(orderId: number): Promise<void>;
declare function isAdmin(req: import('express').Request): boolean;
