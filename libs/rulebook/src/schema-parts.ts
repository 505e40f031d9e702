import { z } from 'zod';

export const text = z.string();
export const texts = z.array(text);
export const number = z.number();
export const numberOrText = z.union([number, text]);
export const listOf = <Shape extends z.ZodRawShape>(shape: Shape) => z.array(z.object(shape));
