import { worksheetFunction } from "./gate";
import { FUNCTIONS } from "./table";

for (const definition of FUNCTIONS) CustomFunctions.associate(definition.name, worksheetFunction(definition));
