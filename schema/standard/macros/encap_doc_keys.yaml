# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Encapsulated Document Keys
table: F.5-32
section: F.5.32
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_8e7e3a84-21fb-4873-8585-1e372496cc38
  - keyword: ContentDate
    type: 2
    paragraph: para_7714cfc5-4b42-4c3b-85c1-a83a625215a4
  - keyword: ContentTime
    type: 2
    paragraph: para_d0aabf57-3443-4b57-aa74-2ba72f446ba2
  - keyword: InstanceNumber
    type: 1
    paragraph: para_e1b9fcfd-48b5-49b7-ac60-16e86fa38684
  - keyword: DocumentTitle
    type: 2
    paragraph: para_502f45c1-43fb-42e1-9be8-2ac40e67d6c3
  - keyword: HL7InstanceIdentifier
    type: 1C
    required_if: item.ReferencedSOPClassUIDInFile == "1.2.840.10008.5.1.4.1.1.104.2"
    otherwise: unknown
    sentence: 399587efde5a
    origin: reading
    paragraph: para_27881a5a-7435-4067-9ec8-bb9fa4a74216
  - keyword: ConceptNameCodeSequence
    type: 2
    items: 0-1
    paragraph: para_5508e131-dd34-45b0-b4d7-a9818beb88c8
    attributes:
      - include: code_sequence
        paragraph: para_895d0be0-1c60-45a9-80a2-5ed38b1a1f86
  - keyword: MIMETypeOfEncapsulatedDocument
    type: 1
    paragraph: para_8928459f-f7ec-41b0-a51c-8aaf9224fd93
  - wildcard: any
