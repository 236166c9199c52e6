import { signal } from '@signalbox/express';

export const noteWritten = signal<{ id: number }>('note.written', 'A note was created or changed.');
export const noteDeleted = signal<{ id: number }>('note.deleted', 'A note was deleted.');
