# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Dose Contribution
table: C.36.11-1
section: C.36.11
attributes:
  - keyword: RadiationDoseIdentificationSequence
    type: 1
    items: 1-n
    paragraph: para_2b5e0f19-3db4-45e1-a870-945ffda3f1ef
    attributes:
      - keyword: RadiationDoseIdentificationIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_c5a6dc1e-7350-4cb7-9a83-af33b1fd34c6
      - keyword: RadiationDoseIdentificationLabel
        type: 1
        paragraph: para_64eaec40-9b1c-4a9a-98ff-8f3952f61200
      - keyword: ReferenceDoseType
        type: 1
        defined:
          - PER_RADIATION
          - NOMINAL
        paragraph: para_561bf999-48c8-44b2-9049-81babe583570
      - keyword: ReferenceDosePointCoordinates
        type: 1C
        required_if: fact(dose_at_point)
        sentence: ec9e96719318
        paragraph: para_4165610c-75da-4f10-a24e-195151ffae4e
      - keyword: ConceptualVolumeSequence
        type: 1
        items: 1
        paragraph: para_4b4d878e-43c6-43d7-af6d-f9e98c6eb858
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
            paragraph: para_7f84f407-355a-49f3-81ad-6c0cd40c0921
  - keyword: RadiationDoseSequence
    type: 1
    paragraph: para_08c2b8d2-517b-454b-8aca-12ad2bf2cc0d
    attributes:
      - keyword: ReferencedRTRadiationSequence
        type: 1
        items: 1
        paragraph: para_a3cd5d18-5e14-43cf-abca-fa77babd847a
        attributes:
          - include: sop_instance_reference
            paragraph: para_da61ae98-7a43-487a-94a2-f714546cadaa
      - keyword: RadiationDoseValuesParametersSequence
        type: 1
        checks:
          - require: not has_value(RadiationDoseIdentificationSequence) or count(this) == count(RadiationDoseIdentificationSequence)
            sentence: 12572dffbd52
        paragraph: para_f0bc8f70-03d6-44d8-ad69-c3ef2cd3feb6
        attributes:
          - keyword: PrimaryDoseValueIndicator
            type: 1
            enumerated:
              - "YES"
              - "NO"
            paragraph: para_022f7c82-ebe3-4237-adb0-c7273a2df1df
          - keyword: ReferencedRadiationDoseIdentificationIndex
            type: 1
            paragraph: para_2841b2a3-0abc-4b21-89c3-64475b6e7c5f
          - keyword: DoseValuesSequence
            type: 1C
            required_if: fact(meterset_mapped_to_dose)
            sentence: "0bc22dd1f71a"
            items: 1-n
            paragraph: para_e0a7f4ee-8072-441a-a520-3fa5cc4dcef3
            attributes:
              - keyword: DoseValuePurpose
                type: 1
                defined:
                  - TRACKING
                  - QA
                paragraph: para_d16f97e4-3e0d-42be-abc0-d6c2e02d4fd9
              - include: radiobiological_dose_effect_description
                paragraph: para_591946b4-9add-4340-9ab4-17112e53a88d
              - keyword: MetersetToDoseMappingSequence
                type: 1
                items: 2-n
                paragraph: para_8404f1a5-17e7-4401-baa8-ba1f5ebb137d
                attributes:
                  - keyword: CumulativeMeterset
                    type: 1
                    paragraph: para_33db1318-9dc6-48c7-9407-f468edb133be
                  - keyword: RadiationDoseValue
                    type: 1
                    paragraph: para_f4cfb918-3e05-41b5-bace-1e8dffefe89a
      - keyword: ExpectedInVivoMeasurementValuesSequence
        type: 1C
        required_if: fact(in_vivo_values_expected)
        sentence: ae6e1deeeec8
        items: 1-n
        paragraph: para_f210eba2-5aa3-45c2-aba8-ce5b5d0bd0eb
        attributes:
          - keyword: ExpectedInVivoMeasurementValueIndex
            type: 1
            checks:
              - require: this == item_number()
                sentence: a052c0555587
            paragraph: para_ee811f1a-64a7-477f-9602-add0868820ab
          - keyword: RadiationDoseInVivoMeasurementLabel
            type: 1
            paragraph: para_25d9997b-30eb-4c97-bc11-eb5f46775a2c
          - keyword: RadiationDoseCentralAxisDisplacement
            type: 1C
            required_if: fact(central_axis_defined) and absent(RadiationDoseMeasurementPointCoordinates)
            sentence: 3792993d8d99
            paragraph: para_e6e835d5-c363-4061-8a2c-9330b6ed924e
          - keyword: MetersetToDoseMappingSequence
            type: 1
            items: 1-n
            paragraph: para_bc18be1a-10f4-4ffb-8e41-fac6173cc1ee
            attributes:
              - keyword: CumulativeMeterset
                type: 1
                paragraph: para_39f89bcb-c013-4651-9c18-337ad38f6e3e
              - keyword: RadiationDoseValue
                type: 1
                paragraph: para_ccb54c69-d087-4186-a572-352ca1964572
          - keyword: RadiationDoseSourceToSkinDistance
            type: 2
            paragraph: para_11f000d5-f744-4ce6-bd9f-28377342747a
          - keyword: RadiationDoseSourceToExternalContourDistance
            type: 2
            paragraph: para_855d247a-553b-47f8-a2c3-01662081c4fc
          - keyword: RadiationDoseMeasurementPointCoordinates
            type: 1C
            required_if: absent(RadiationDoseCentralAxisDisplacement)
            sentence: a5015482c352
            paragraph: para_91024799-e26c-4e09-a181-198a62660d36
