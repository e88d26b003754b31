# What each id stands for, for the rules that have no summary of their own.
version: 1
summaries:
  attribute-barred: An attribute, module or functional group is present where the text bars it
  attribute-demanded: Something is absent or empty that the text demands outside the Types
  code-fixed: A code is not one that the text prescribes
  geometry: Points, vectors or a matrix do not have the shape that the text demands
  implied-count: A count does not match what the text implies
  implied-geometry: Geometry is a little off, or not as the text implies
  implied-presence: Something is absent or present against what the text implies
  implied-reference: A reference has no target, though the text implies one
  implied-value: A value is not as the text implies
  iod-value: A value is not the one that the IOD fixes
  item-key-repeated: Two items of a sequence have the number or name that should tell them apart
  item-number: Items are not numbered as the text demands
  item-reference: A number, name or UID refers to an item that the data set does not have
  value-count: The number of Values, items or bytes is not what the text demands
  value-fixed: A value is not one that the text allows in this case
  value-form: A value does not have the form that the text demands
  value-order: Values or items are not in the order that the text demands
  value-range: A number is outside the bounds that the text gives
  values-disagree: Two attributes contradict each other
