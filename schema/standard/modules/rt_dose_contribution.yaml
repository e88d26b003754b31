# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Dose Contribution
table: C.36.11-1
section: C.36.11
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
      - keyword: RadiationDoseIdentificationLabel
        type: 1
      - keyword: ReferenceDoseType
        type: 1
        defined:
          - PER_RADIATION
          - NOMINAL
      - keyword: ReferenceDosePointCoordinates
        type: 1C
        required_if: fact(dose_at_point)
        sentence: ec9e96719318
      - keyword: ConceptualVolumeSequence
        type: 1
        items: 1
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
  - keyword: RadiationDoseSequence
    type: 1
    attributes:
      - keyword: ReferencedRTRadiationSequence
        type: 1
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: RadiationDoseValuesParametersSequence
        type: 1
        checks:
          - require: not has_value(RadiationDoseIdentificationSequence) or count(this) == count(RadiationDoseIdentificationSequence)
            sentence: 12572dffbd52
        attributes:
          - keyword: PrimaryDoseValueIndicator
            type: 1
            enumerated:
              - "YES"
              - "NO"
          - keyword: ReferencedRadiationDoseIdentificationIndex
            type: 1
          - keyword: DoseValuesSequence
            type: 1C
            required_if: fact(meterset_mapped_to_dose)
            sentence: "0bc22dd1f71a"
            items: 1-n
            attributes:
              - keyword: DoseValuePurpose
                type: 1
                defined:
                  - TRACKING
                  - QA
              - include: radiobiological_dose_effect_description
              - keyword: MetersetToDoseMappingSequence
                type: 1
                items: 2-n
                attributes:
                  - keyword: CumulativeMeterset
                    type: 1
                  - keyword: RadiationDoseValue
                    type: 1
      - keyword: ExpectedInVivoMeasurementValuesSequence
        type: 1C
        required_if: fact(in_vivo_values_expected)
        sentence: ae6e1deeeec8
        items: 1-n
        attributes:
          - keyword: ExpectedInVivoMeasurementValueIndex
            type: 1
            checks:
              - require: this == item_number()
                sentence: a052c0555587
          - keyword: RadiationDoseInVivoMeasurementLabel
            type: 1
          - keyword: RadiationDoseCentralAxisDisplacement
            type: 1C
            required_if: fact(central_axis_defined) and absent(RadiationDoseMeasurementPointCoordinates)
            sentence: 3792993d8d99
          - keyword: MetersetToDoseMappingSequence
            type: 1
            items: 1-n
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
            required_if: absent(RadiationDoseCentralAxisDisplacement)
            sentence: a5015482c352
