# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Axial Measurements
table: C.8.25.14-2
section: C.8.25.14.1
attributes:
  - keyword: LensStatusCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: LensStatusDescription
    type: 3
  - keyword: VitreousStatusCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
  - keyword: VitreousStatusDescription
    type: 3
  - keyword: PupilDilated
    type: 2
    enumerated:
      - "YES"
      - "NO"
  - keyword: DegreeOfDilation
    type: 2C
    required_if: PupilDilated == "YES"
    sentence: d976a2e01ecd
  - keyword: MydriaticAgentSequence
    type: 2C
    required_if: PupilDilated == "YES"
    sentence: d976a2e01ecd
    items: 0-n
    attributes:
      - keyword: MydriaticAgentCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: MydriaticAgentConcentration
        type: 3
      - keyword: MydriaticAgentConcentrationUnitsSequence
        type: 1C
        required_if: present(MydriaticAgentConcentration)
        sentence: 6203f96a2ab1
        items: 1
        attributes:
          - include: code_sequence
  - keyword: OphthalmicAxialLengthMeasurementsSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: OphthalmicAxialLengthMeasurementsType
        type: 1
        enumerated:
          - TOTAL LENGTH
          - LENGTH SUMMATION
          - SEGMENTAL LENGTH
      - keyword: OphthalmicAxialLengthMeasurementsTotalLengthSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType == "TOTAL LENGTH"
        sentence: 555587c6950f
        items: 1-n
        attributes:
          - keyword: OphthalmicAxialLength
            type: 1
          - keyword: OphthalmicAxialLengthMeasurementModified
            type: 1
            enumerated:
              - "YES"
              - "NO"
          - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
            type: 1
            items: 1
            attributes:
              - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
          - include: ophthalmic_axial_measurements_related_information
      - keyword: OphthalmicAxialLengthMeasurementsLengthSummationSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType == "LENGTH SUMMATION"
        sentence: a42d15c55d95
        items: 1-n
        attributes:
          - keyword: OphthalmicAxialLength
            type: 1
          - keyword: OphthalmicAxialLengthMeasurementModified
            type: 1
            enumerated:
              - "YES"
              - "NO"
          - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
            type: 1
            items: 1
            attributes:
              - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
          - keyword: OphthalmicAxialLengthMeasurementsSegmentalLengthSequence
            type: 1
            items: 1-n
            attributes:
              - include: ophthalmic_axial_length_segmental_measurements
      - keyword: OphthalmicAxialLengthMeasurementsSegmentalLengthSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType == "SEGMENTAL LENGTH"
        sentence: a09a9781600c
        items: 1-n
        attributes:
          - include: ophthalmic_axial_length_segmental_measurements
