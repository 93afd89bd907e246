"""The pages that are about linear programs alone: entering one, what-if, geometry and the lab."""
