# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Wide Field Ophthalmic Photography Quality Rating
table: C.8.17.13-1
section: C.8.17.13
attributes:
  - keyword: WideFieldOphthalmicPhotographyQualityRatingSequence
    type: 1
    items: 1
    attributes:
      - include: numeric_value
      - keyword: WideFieldOphthalmicPhotographyQualityThresholdSequence
        type: 1
        items: 1
        attributes:
          - keyword: WideFieldOphthalmicPhotographyThresholdQualityRating
            type: 1
      - include: algorithm_identification
