# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Axial Measurements
table: C.8.25.14-2
section: C.8.25.14.1
attributes:
  - keyword: LensStatusCodeSequence
    type: 1
    items: 1
    paragraph: para_1c146619-73ab-475c-a910-811ecd08ab6f
    attributes:
      - include: code_sequence
        paragraph: para_5225fbea-904a-4901-9735-9692cde63390
  - keyword: LensStatusDescription
    type: 3
    paragraph: para_5754a936-bcb4-4e7d-a540-dbf597272d32
  - keyword: VitreousStatusCodeSequence
    type: 1
    items: 1
    paragraph: para_58c33de0-9dc3-4248-aae6-6229bbcefa85
    attributes:
      - include: code_sequence
        paragraph: para_fb0959fa-fdd2-4b16-a64a-575bd530b04c
  - keyword: VitreousStatusDescription
    type: 3
    paragraph: para_e84cebb9-4e04-4346-b900-a76d08ee6e97
  - keyword: PupilDilated
    type: 2
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_4200b13e-d72b-452c-a06b-a71ebb478638
  - keyword: DegreeOfDilation
    type: 2C
    required_if: PupilDilated == "YES"
    sentence: d976a2e01ecd
    paragraph: para_c1e8b0f4-b447-4f4a-a8a5-e90215afaabb
  - keyword: MydriaticAgentSequence
    type: 2C
    required_if: PupilDilated == "YES"
    sentence: d976a2e01ecd
    items: 0-n
    paragraph: para_792ed1e1-2401-457b-bb44-32c8a93fdc94
    attributes:
      - keyword: MydriaticAgentCodeSequence
        type: 1
        items: 1
        paragraph: para_6322633e-4389-49cd-a800-467f80dd8631
        attributes:
          - include: code_sequence
            paragraph: para_b90ae41e-c57d-4bd2-945f-d71610d49803
      - keyword: MydriaticAgentConcentration
        type: 3
        paragraph: para_75ec7d40-404f-41d9-8adf-de1a53c8e8a7
      - keyword: MydriaticAgentConcentrationUnitsSequence
        type: 1C
        required_if: present(MydriaticAgentConcentration)
        sentence: 6203f96a2ab1
        items: 1
        paragraph: para_61b3fab2-1eaa-4f80-ab55-19c8c1a9c64e
        attributes:
          - include: code_sequence
            paragraph: para_f15bfd76-6e16-4119-9215-cee9463fe1ae
  - keyword: OphthalmicAxialLengthMeasurementsSequence
    type: 1
    items: 1-n
    paragraph: para_4b688667-54a6-4089-a61f-d3fe9e5a7784
    attributes:
      - keyword: OphthalmicAxialLengthMeasurementsType
        type: 1
        enumerated:
          - TOTAL LENGTH
          - LENGTH SUMMATION
          - SEGMENTAL LENGTH
        paragraph: para_936f268f-4dae-4649-a24d-51481c7b9d21
      - keyword: OphthalmicAxialLengthMeasurementsTotalLengthSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType == "TOTAL LENGTH"
        sentence: 555587c6950f
        items: 1-n
        paragraph: para_3aa687d1-8587-44a2-a5da-6f67cb377cf6
        attributes:
          - keyword: OphthalmicAxialLength
            type: 1
            paragraph: para_68a971ac-9808-48ca-bf8d-04834411e206
          - keyword: OphthalmicAxialLengthMeasurementModified
            type: 1
            enumerated:
              - "YES"
              - "NO"
            paragraph: para_9481d8c5-5281-4cc6-bdd6-627ee296f742
          - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
            type: 1
            items: 1
            paragraph: para_0cd1a2e9-3bcc-49b6-a6bd-3c62e1ca42d4
            attributes:
              - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
                paragraph: para_1727d05b-90dd-4e0a-8437-997f79b96416
          - include: ophthalmic_axial_measurements_related_information
            paragraph: para_7423d4ce-7b9c-4c4c-908d-925c00a14ca7
      - keyword: OphthalmicAxialLengthMeasurementsLengthSummationSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType == "LENGTH SUMMATION"
        sentence: a42d15c55d95
        items: 1-n
        paragraph: para_cbb4e55b-e37c-438f-a1d8-dcd5e1191557
        attributes:
          - keyword: OphthalmicAxialLength
            type: 1
            paragraph: para_b1986fae-f800-4900-84d6-9673d01c462e
          - keyword: OphthalmicAxialLengthMeasurementModified
            type: 1
            enumerated:
              - "YES"
              - "NO"
            paragraph: para_a7175f58-60f0-4d47-8ab5-3bc55798a0e9
          - keyword: ReferencedOphthalmicAxialLengthMeasurementQCImageSequence
            type: 1
            items: 1
            paragraph: para_814369ce-b9d8-4ed0-9d41-9e777f1ac560
            attributes:
              - include: ophthalmic_axial_measurements_quality_image_sop_instance_reference
                paragraph: para_ac159d55-0495-4577-8ef1-af6a2b61823d
          - keyword: OphthalmicAxialLengthMeasurementsSegmentalLengthSequence
            type: 1
            items: 1-n
            paragraph: para_fa64d59e-addc-4fa6-a220-4230d6424dc2
            attributes:
              - include: ophthalmic_axial_length_segmental_measurements
                paragraph: para_c7fd22ca-08b3-4ee4-96a2-809ca551e365
      - keyword: OphthalmicAxialLengthMeasurementsSegmentalLengthSequence
        type: 1C
        required_if: OphthalmicAxialLengthMeasurementsType == "SEGMENTAL LENGTH"
        sentence: a09a9781600c
        items: 1-n
        paragraph: para_ff78ffe3-d383-4743-8465-4ddefc0a91f4
        attributes:
          - include: ophthalmic_axial_length_segmental_measurements
            paragraph: para_9fa7076d-4d8b-45e6-bc28-ba09bb70eaa5
