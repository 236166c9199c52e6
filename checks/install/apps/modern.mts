import { currentContext, Signal } from '@signalbox/express';
import { viewed } from './classic.cjs';

export const same: Signal<number> = viewed;
export const user = (): string | undefined => currentContext().g.user;
console.log(viewed instanceof Signal);
