# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Dose Contribution Record
table: C.36.21-1
section: C.36.21
attributes:
  - keyword: RadiationDoseIdentificationSequence
    type: 1
    items: 1-n
    paragraph: para_7e1a2afe-1a67-4280-8f8f-29984a1157b4
    attributes:
      - keyword: RadiationDoseIdentificationIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_026e1f78-5f01-4567-8577-e602c79f8ac6
      - keyword: ReferencedRadiationDoseIdentificationIndex
        type: 1C
        required_if: fact(dose_identified_in_reference)
        sentence: 34fff85f65e6
        origin: reading
        paragraph: para_0efb994a-a693-4568-99bb-9e9cd465f824
      - keyword: RadiationDoseIdentificationLabel
        type: 1
        paragraph: para_4e9a3e50-e284-4655-bc7d-4772770493d7
      - keyword: ConceptualVolumeSequence
        type: 1
        items: 1
        paragraph: para_710793c9-2752-4d96-a28e-d971289b1ef9
        attributes:
          - include: conceptual_volume_segmentation_reference_and_combination
            paragraph: para_09b2ebaa-1c11-44a5-b30a-8718697a1be2
  - keyword: RadiationDoseSequence
    type: 1
    paragraph: para_c1d77aaa-81d2-4c59-a8bb-d4a14ad560b8
    attributes:
      - keyword: ReferencedRTRadiationRecordSequence
        type: 1
        items: 1
        paragraph: para_014675a6-6122-40de-a77b-3cd326b27fbc
        attributes:
          - include: sop_instance_reference
            paragraph: para_66bedeff-2f1e-4443-9ce6-3acb02a51663
      - keyword: RadiationDoseValuesParametersSequence
        type: 1C
        required_if: absent(MeasuredMetersetToDoseMappingSequence)
        otherwise: allowed
        sentence: 0080951ec020
        checks:
          - require: not has_value(RadiationDoseIdentificationSequence) or count(this) == count(RadiationDoseIdentificationSequence)
            sentence: 12572dffbd52
        paragraph: para_a47bcc8e-1e6a-4ca5-9b0a-41d614afb95d
        attributes:
          - keyword: ReferencedRadiationDoseIdentificationIndex
            type: 1
            paragraph: para_70c32465-fb32-40ef-a246-6fe7673d9b58
          - include: radiobiological_dose_effect_description
            paragraph: para_f96fb3cd-6591-42d8-a011-e273ff2c1ea4
          - keyword: MetersetToDoseMappingSequence
            type: 1
            items: 2-n
            paragraph: para_dca3a7fe-1918-4a4c-a032-5671480ff02e
            attributes:
              - keyword: CumulativeMeterset
                type: 1
                paragraph: para_997407fe-a09d-4757-b9f8-babe5a047438
              - keyword: RadiationDoseValue
                type: 1
                paragraph: para_cb3d67f6-6125-466a-99d3-c9bdf06829ce
      - keyword: MeasuredMetersetToDoseMappingSequence
        type: 1C
        required_if: all(absent(x.MetersetToDoseMappingSequence) for x in RadiationDoseValuesParametersSequence)
        otherwise: allowed
        sentence: 7c293b865a54
        origin: reading
        items: 1-n
        paragraph: para_479bfe38-9a25-4706-9320-94fc994d4f58
        attributes:
          - keyword: ReferencedExpectedInVivoMeasurementValueIndex
            type: 3
            paragraph: para_a6634608-bcde-4e33-b98c-a9b31e86c9fe
          - keyword: CumulativeMeterset
            type: 1
            paragraph: para_8cbb5170-366b-432b-87e4-2b1e9f133fab
          - keyword: RadiationDoseValue
            type: 1
            paragraph: para_17aee786-95c1-4703-9acb-c28474741cfc
          - keyword: DoseMeasurementDeviceCodeSequence
            type: 2
            items: 0-1
            paragraph: para_23f9cda9-5b02-4556-9018-4bd98976f650
            attributes:
              - include: code_sequence
                paragraph: para_0410f4cb-96d2-4478-95da-61369461bf56
          - keyword: MeasuredDoseDescription
            type: 3
            paragraph: para_614c6819-a7d2-48bc-b448-70a058f88276
