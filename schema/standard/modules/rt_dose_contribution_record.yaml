# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Dose Contribution Record
table: C.36.21-1
section: C.36.21
attributes:
  - keyword: RadiationDoseIdentificationSequence
    type: 1
    attributes:
      - keyword: RadiationDoseIdentificationIndex
        type: 1
      - keyword: ReferencedRadiationDoseIdentificationIndex
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: bbb52a2d797e
      - keyword: RadiationDoseIdentificationLabel
        type: 1
      - keyword: ConceptualVolumeSequence
        type: 1
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
  - keyword: RadiationDoseSequence
    type: 1
    attributes:
      - keyword: ReferencedRTRadiationRecordSequence
        type: 1
        attributes:
          - include: sop_instance_reference
      - keyword: RadiationDoseValuesParametersSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 02ec0404090a
        attributes:
          - keyword: ReferencedRadiationDoseIdentificationIndex
            type: 1
          - include: radiobiological_dose_effect_description
          - keyword: MetersetToDoseMappingSequence
            type: 1
            attributes:
              - keyword: CumulativeMeterset
                type: 1
              - keyword: RadiationDoseValue
                type: 1
      - keyword: MeasuredMetersetToDoseMappingSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 65b992f10280
        attributes:
          - keyword: ReferencedExpectedInVivoMeasurementValueIndex
            type: 3
          - keyword: CumulativeMeterset
            type: 1
          - keyword: RadiationDoseValue
            type: 1
          - keyword: DoseMeasurementDeviceCodeSequence
            type: 2
            attributes:
              - include: code_sequence
          - keyword: MeasuredDoseDescription
            type: 3
