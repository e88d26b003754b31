# What each id stands for, for the rules that have no summary of their own.
version: 1
summaries:
  attribute-barred: An attribute, module or functional group is present where the standard forbids it
  attribute-demanded: Something is absent or empty that the standard requires in its prose
  code-fixed: A code is not one that the standard prescribes
  geometry: Points, vectors or a matrix do not have the shape that the standard demands
  implied-count: A count does not match what the standard implies
  implied-geometry: Geometry is a little off, or not as the standard implies
  implied-presence: Something is absent or present against what the standard implies
  implied-reference: A reference has no target, though the standard implies one
  implied-value: A value is not as the standard implies
  iod-value: A value is not the one that the IOD fixes
  item-key-repeated: Two items of a sequence have the number or name that should tell them apart
  item-number: Items are not numbered as the standard demands
  item-reference: A number, name or UID refers to an item that the data set does not have
  value-count: The number of Values, items or bytes is not what the standard demands
  value-fixed: A value is not one that the standard allows in this case
  value-form: A value does not have the form that the standard demands
  value-order: Values or items are not in the order that the standard demands
  value-range: A number is outside the bounds that the standard gives
  values-disagree: Two attributes contradict each other
