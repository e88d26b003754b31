# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Code Sequence
table: 8.8-1
section: "8.8"
attributes:
  - include: basic_code_sequence
    paragraph: para_b86b6136-47f0-4f88-a7db-14254264a971
  - keyword: EquivalentCodeSequence
    type: 3
    items: 1-n
    paragraph: para_ddbc6017-b7ed-4a71-a1f1-ca06a51904e7
    attributes:
      - include: basic_code_sequence
        paragraph: para_3335b5a2-026c-4758-b4da-c1214bc43877
      - include: enhanced_code_sequence
        paragraph: para_e2d5279c-7adc-4c9d-9c76-f2ee20a5ae14
  - include: enhanced_code_sequence
    paragraph: para_2a08b034-feba-4514-ac46-f8d450b7db0b
