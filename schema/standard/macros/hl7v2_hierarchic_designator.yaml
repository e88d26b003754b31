# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: HL7v2 Hierarchic Designator
table: 10-17
section: "10.14"
attributes:
  - keyword: LocalNamespaceEntityID
    type: 1C
    required_if: absent(UniversalEntityID)
    otherwise: allowed
    sentence: ed6685ca46eb
    paragraph: para_fc53739d-da3e-43ea-9f33-7e7e58279e85
  - keyword: UniversalEntityID
    type: 1C
    required_if: absent(LocalNamespaceEntityID)
    otherwise: allowed
    sentence: 6ec0360c0475
    paragraph: para_29156532-a15e-4770-bd8b-e5d283d20720
  - keyword: UniversalEntityIDType
    type: 1C
    required_if: present(UniversalEntityID)
    sentence: b1416f9e6468
    enumerated:
      - DNS
      - EUI64
      - ISO
      - URI
      - UUID
      - X400
      - X500
    paragraph: para_98293def-3b64-4e5e-8619-746a7b16e9fc
