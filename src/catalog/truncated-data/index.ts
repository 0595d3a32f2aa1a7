import { bins } from "./bins";
import { choosingAModel } from "./choosing-a-model";

export const tables = [];
export const exhibits = [bins, choosingAModel];
export const templates = [];
