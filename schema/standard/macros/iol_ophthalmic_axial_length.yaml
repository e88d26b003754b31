# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: IOL Ophthalmic Axial Length
table: C.8.25.16-4
section: C.8.25.16.4
attributes:
  - keyword: OphthalmicAxialLengthSequence
    type: 1
    items: 1
    paragraph: para_344d41e4-cdd5-451b-9422-4f95e438f5cc
    attributes:
      - keyword: OphthalmicAxialLength
        type: 1
        paragraph: para_9d735f67-ebf5-4e19-af12-86e4f08bd147
      - keyword: OphthalmicAxialLengthSelectionMethodCodeSequence
        type: 1
        items: 1
        paragraph: para_52243667-85fb-49ec-81c0-2fc9ca34e0df
        attributes:
          - include: code_sequence
            paragraph: para_0770a8ea-698d-4eea-9a5f-9425762247b3
      - keyword: SourceOfOphthalmicAxialLengthCodeSequence
        type: 1
        items: 1
        paragraph: para_c9151a68-020e-4e4d-b0a6-2e8d0347cffe
        attributes:
          - include: code_sequence
            paragraph: para_dc19a1ab-ef84-48ed-ab5f-224eb2a9f7ae
      - keyword: ReferencedSOPSequence
        type: 1C
        required_if: has_code(SourceOfOphthalmicAxialLengthCodeSequence, "111782", "DCM")
        sentence: 836a629fb5ee
        items: 1-n
        paragraph: para_7a3b8eb9-fe22-4622-a57f-68c0290dcfd3
        attributes:
          - include: sop_instance_reference
            paragraph: para_9d7f7ee5-b432-473b-acbe-778a0f53ae7c
      - keyword: OphthalmicUltrasoundMethodCodeSequence
        type: 1C
        required_if: OphthalmicAxialMeasurementsDeviceType == "ULTRASOUND"
        sentence: ab8f28a4cedb
        items: 1
        paragraph: para_1aa68ca4-85db-4a7a-832b-a658f6cc34fe
        attributes:
          - include: code_sequence
            paragraph: para_1e82b0df-20b6-45a6-adda-53021a1f013b
