# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Assertion
table: 10.30-1
section: "10.30"
attributes:
  - keyword: AssertionCodeSequence
    type: 1
    items: 1
    paragraph: para_06eb6fcc-8467-4b58-8560-e5a3c870bf2b
    attributes:
      - include: code_sequence
        paragraph: para_fdf5426e-c010-437d-85d6-cd00c59e070d
  - keyword: AssertionUID
    type: 1
    paragraph: para_cab22a6c-f044-417b-a431-57ac8dbf620d
  - keyword: AsserterIdentificationSequence
    type: 1
    items: 1
    paragraph: para_ec44d51c-52a7-4515-a200-dbb82bed71df
    attributes:
      - include: identified_person_or_device
        paragraph: para_e8bf2605-ae76-434a-ad03-9c4e6ca67378
  - keyword: AssertionDateTime
    type: 1
    paragraph: para_dbfb647b-214a-4818-a1da-576a8f068465
  - keyword: AssertionExpirationDateTime
    type: 3
    paragraph: para_b5418f65-5f73-48ba-869d-20a18276a810
  - keyword: AssertionComments
    type: 3
    paragraph: para_e40e9330-c9dd-4b0f-a2a4-bb37270fd72f
  - keyword: PertinentDocumentsSequence
    type: 3
    items: 1-n
    paragraph: para_1428ccaa-a3e4-4635-8877-33a3fa74b7e2
    attributes:
      - keyword: ReferencedSOPClassUID
        type: 3
        paragraph: para_3ac76ce0-0cce-40d5-a91a-fcaff9254882
      - keyword: ReferencedSOPInstanceUID
        type: 3
        paragraph: para_e9370bf3-c474-47a9-9a17-de7af05a4713
      - keyword: HL7InstanceIdentifier
        type: 3
        paragraph: para_350bd4f9-09af-4c4c-bdca-a7e89857cbb2
      - keyword: RetrieveURI
        type: 3
        paragraph: para_a640bb6b-8695-4f7c-9ea9-b4ea7e59a6f2
  - keyword: RelatedAssertionSequence
    type: 3
    items: 1-n
    paragraph: para_38c8c449-4585-48fa-8b30-e553850b8f46
    attributes:
      - keyword: ReferencedAssertionUID
        type: 1
        paragraph: para_85ea541b-fe35-4169-8823-5517d426e429
