# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Dose Contribution Record
table: C.36.21-1
section: C.36.21
attributes:
  - keyword: RadiationDoseIdentificationSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: RadiationDoseIdentificationIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: ReferencedRadiationDoseIdentificationIndex
        type: 1C
        required_if: fact(dose_identified_in_reference)
        sentence: 34fff85f65e6
        origin: reading
      - keyword: RadiationDoseIdentificationLabel
        type: 1
      - keyword: ConceptualVolumeSequence
        type: 1
        items: 1
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
  - keyword: RadiationDoseSequence
    type: 1
    attributes:
      - keyword: ReferencedRTRadiationRecordSequence
        type: 1
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: RadiationDoseValuesParametersSequence
        type: 1C
        required_if: absent(MeasuredMetersetToDoseMappingSequence)
        otherwise: allowed
        sentence: 0080951ec020
        checks:
          - require: not has_value(RadiationDoseIdentificationSequence) or count(this) == count(RadiationDoseIdentificationSequence)
            sentence: 12572dffbd52
        attributes:
          - keyword: ReferencedRadiationDoseIdentificationIndex
            type: 1
          - include: radiobiological_dose_effect_description
          - keyword: MetersetToDoseMappingSequence
            type: 1
            items: 2-n
            attributes:
              - keyword: CumulativeMeterset
                type: 1
              - keyword: RadiationDoseValue
                type: 1
      - keyword: MeasuredMetersetToDoseMappingSequence
        type: 1C
        required_if: all(absent(x.MetersetToDoseMappingSequence) for x in RadiationDoseValuesParametersSequence)
        otherwise: allowed
        sentence: 7c293b865a54
        origin: reading
        items: 1-n
        attributes:
          - keyword: ReferencedExpectedInVivoMeasurementValueIndex
            type: 3
          - keyword: CumulativeMeterset
            type: 1
          - keyword: RadiationDoseValue
            type: 1
          - keyword: DoseMeasurementDeviceCodeSequence
            type: 2
            items: 0-1
            attributes:
              - include: code_sequence
          - keyword: MeasuredDoseDescription
            type: 3
