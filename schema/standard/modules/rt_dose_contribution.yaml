# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Dose Contribution
table: C.36.11-1
section: C.36.11
attributes:
  - keyword: RadiationDoseIdentificationSequence
    type: 1
    attributes:
      - keyword: RadiationDoseIdentificationIndex
        type: 1
      - keyword: RadiationDoseIdentificationLabel
        type: 1
      - keyword: ReferenceDoseType
        type: 1
        value_sets:
          - defined:
              - PER_RADIATION
              - NOMINAL
            origin: grammar
      - keyword: ReferenceDosePointCoordinates
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0728382649a7
      - keyword: ConceptualVolumeSequence
        type: 1
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
  - keyword: RadiationDoseSequence
    type: 1
    attributes:
      - keyword: ReferencedRTRadiationSequence
        type: 1
        attributes:
          - include: sop_instance_reference
      - keyword: RadiationDoseValuesParametersSequence
        type: 1
        attributes:
          - keyword: PrimaryDoseValueIndicator
            type: 1
            value_sets:
              - enumerated:
                  - "YES"
                  - "NO"
                origin: grammar
          - keyword: ReferencedRadiationDoseIdentificationIndex
            type: 1
          - keyword: DoseValuesSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 6b72a7d51249
            attributes:
              - keyword: DoseValuePurpose
                type: 1
                value_sets:
                  - defined:
                      - TRACKING
                      - QA
                    origin: grammar
              - include: radiobiological_dose_effect_description
              - keyword: MetersetToDoseMappingSequence
                type: 1
                attributes:
                  - keyword: CumulativeMeterset
                    type: 1
                  - keyword: RadiationDoseValue
                    type: 1
      - keyword: ExpectedInVivoMeasurementValuesSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 95dd7b7929e4
        attributes:
          - keyword: ExpectedInVivoMeasurementValueIndex
            type: 1
          - keyword: RadiationDoseInVivoMeasurementLabel
            type: 1
          - keyword: RadiationDoseCentralAxisDisplacement
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: c9b01af46f55
          - keyword: MetersetToDoseMappingSequence
            type: 1
            attributes:
              - keyword: CumulativeMeterset
                type: 1
              - keyword: RadiationDoseValue
                type: 1
          - keyword: RadiationDoseSourceToSkinDistance
            type: 2
          - keyword: RadiationDoseSourceToExternalContourDistance
            type: 2
          - keyword: RadiationDoseMeasurementPointCoordinates
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 464fd1421fa5
