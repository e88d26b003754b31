# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: File-Set Identification
table: F.3-2
section: F.3.2.1
attributes:
  - keyword: FileSetID
    type: 2
    paragraph: para_33aba5a9-4705-460b-9434-94a8ff693d2b
  - keyword: FileSetDescriptorFileID
    type: 3
    paragraph: para_618ae264-0e64-48ed-80ac-8c9d4b5d46ba
  - keyword: SpecificCharacterSetOfFileSetDescriptorFile
    type: 1C
    required_if: fact(descriptor_has_extended_characters)
    sentence: ea351dd555f0
    origin: reading
    paragraph: para_825c82ae-a3cc-4369-9d34-6a0e12dbec18
