# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Optical Coherence Tomography En Face Image Quality Rating
table: C.8.17.15-1
section: C.8.17.15
attributes:
  - keyword: OphthalmicEnFaceImageQualityRatingSequence
    type: 1
    items: 1
    attributes:
      - include: numeric_value
      - keyword: QualityThreshold
        type: 1
      - include: algorithm_identification
