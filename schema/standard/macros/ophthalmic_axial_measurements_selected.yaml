# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Axial Measurements Selected
table: C.8.25.14-5
section: C.8.25.14.4
attributes:
  - keyword: UltrasoundSelectedOphthalmicAxialLengthSequence
    type: 1C
    required_if: OphthalmicAxialMeasurementsDeviceType == "ULTRASOUND"
    sentence: ab8f28a4cedb
    items: 1
    attributes:
      - keyword: OphthalmicAxialLengthMeasurementsType
        type: 3
        enumerated:
          - TOTAL LENGTH
          - LENGTH SUMMATION
      - keyword: OphthalmicAxialLength
        type: 1
      - keyword: OphthalmicAxialLengthSelectionMethodCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
        type: 1
        items: 1
        attributes:
          - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
      - keyword: OphthalmicAxialLengthQualityMetricSequence
        type: 1
        items: 1
        attributes:
          - include: ophthalmic_axial_length_quality_metric
      - keyword: SelectedSegmentalOphthalmicAxialLengthSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType == "LENGTH SUMMATION"
        otherwise: allowed
        sentence: 36fdd0a37fd1
        items: 1-n
        attributes:
          - keyword: OphthalmicAxialLength
            type: 1
          - keyword: OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
  - keyword: OpticalSelectedOphthalmicAxialLengthSequence
    type: 1C
    required_if: OphthalmicAxialMeasurementsDeviceType == "OPTICAL"
    sentence: cd4b254f7962
    items: 1-n
    attributes:
      - keyword: OphthalmicAxialLengthMeasurementsType
        type: 3
        enumerated:
          - TOTAL LENGTH
          - LENGTH SUMMATION
          - SEGMENTAL LENGTH
      - keyword: SelectedTotalOphthalmicAxialLengthSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType in ("TOTAL LENGTH", "LENGTH SUMMATION")
        otherwise: allowed
        sentence: 9966d1fa8313
        items: 1
        attributes:
          - keyword: OphthalmicAxialLength
            type: 1
          - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
            type: 1
            items: 1
            attributes:
              - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
          - keyword: OphthalmicAxialLengthQualityMetricSequence
            type: 1
            items: 1
            attributes:
              - include: ophthalmic_axial_length_quality_metric
      - keyword: SelectedSegmentalOphthalmicAxialLengthSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType in ("SEGMENTAL LENGTH", "LENGTH SUMMATION")
        otherwise: allowed
        sentence: 371977f9c8fd
        items: 1-n
        attributes:
          - keyword: OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: OphthalmicAxialLength
            type: 1
          - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
            type: 3
            items: 1
            attributes:
              - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
          - keyword: OphthalmicAxialLengthQualityMetricSequence
            type: 3
            items: 1
            attributes:
              - include: ophthalmic_axial_length_quality_metric
