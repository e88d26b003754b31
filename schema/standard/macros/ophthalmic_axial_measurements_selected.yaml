# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Axial Measurements Selected
table: C.8.25.14-5
section: C.8.25.14.4
attributes:
  - keyword: UltrasoundSelectedOphthalmicAxialLengthSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 4758858ed323
    attributes:
      - keyword: OphthalmicAxialLengthMeasurementsType
        type: 3
        value_sets:
          - enumerated:
              - TOTAL LENGTH
              - LENGTH SUMMATION
            origin: grammar
      - keyword: OphthalmicAxialLength
        type: 1
      - keyword: OphthalmicAxialLengthSelectionMethodCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
        type: 1
        attributes:
          - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
      - keyword: OphthalmicAxialLengthQualityMetricSequence
        type: 1
        attributes:
          - include: ophthalmic_axial_length_quality_metric
      - keyword: SelectedSegmentalOphthalmicAxialLengthSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1579c9430ab7
        attributes:
          - keyword: OphthalmicAxialLength
            type: 1
          - keyword: OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
            type: 1
            attributes:
              - include: code_sequence
  - keyword: OpticalSelectedOphthalmicAxialLengthSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c22b7e7ce602
    attributes:
      - keyword: OphthalmicAxialLengthMeasurementsType
        type: 3
        value_sets:
          - enumerated:
              - TOTAL LENGTH
              - LENGTH SUMMATION
              - SEGMENTAL LENGTH
            origin: grammar
      - keyword: SelectedTotalOphthalmicAxialLengthSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: cbe3fdd01092
        attributes:
          - keyword: OphthalmicAxialLength
            type: 1
          - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
            type: 1
            attributes:
              - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
          - keyword: OphthalmicAxialLengthQualityMetricSequence
            type: 1
            attributes:
              - include: ophthalmic_axial_length_quality_metric
      - keyword: SelectedSegmentalOphthalmicAxialLengthSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9f970b3d33c2
        attributes:
          - keyword: OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: OphthalmicAxialLength
            type: 1
          - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
            type: 3
            attributes:
              - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
          - keyword: OphthalmicAxialLengthQualityMetricSequence
            type: 3
            attributes:
              - include: ophthalmic_axial_length_quality_metric
