import type { Files } from '../repository.js';
export declare function withRespelling(files: Omit<Files, 'respell'>): Files;
