import { exampleCar, exampleCarAudits, exampleCarPurchases } from "./example-car";
import { odometerFraud } from "./odometer-fraud";
import { perMileRates, yearAgainstMile } from "./premiums";

export const tables = [exampleCarAudits, exampleCarPurchases];
export const exhibits = [exampleCar, perMileRates, odometerFraud, yearAgainstMile];
export const templates = [];
