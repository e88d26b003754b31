# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Thickness Map Quality Rating
table: C.8.28.3-1
section: C.8.28.3
attributes:
  - keyword: OphthalmicThicknessMapQualityRatingSequence
    type: 1
    items: 1
    attributes:
      - include: numeric_value
      - keyword: OphthalmicThicknessMapQualityThresholdSequence
        type: 1
        items: 1
        attributes:
          - keyword: OphthalmicThicknessMapThresholdQualityRating
            type: 1
          - include: algorithm_identification
