import type { Outcome } from './outcome.js';
export declare function describeLearnt({ series, learnt }: Outcome): string;
export declare function previousSource(outcome: Outcome): string;
export declare function passMessage(outcome: Outcome): string;
