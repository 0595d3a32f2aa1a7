import { exhibit1, exhibit4 } from "./statewide";
import { connecticutTracks, history, newYorkTracks, zones } from "./tables";
import { exhibit3, exhibit5 } from "./territories";

export const tables = [history, connecticutTracks, newYorkTracks, zones];
export const exhibits = [exhibit1, exhibit3, exhibit4, exhibit5];
export const templates = [];
