# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Optical Path Identification
table: C.8.12.6.2-1
section: C.8.12.6.2
attributes:
  - keyword: OpticalPathIdentificationSequence
    type: 1
    items: 1
    paragraph: para_976e3bdc-b95c-4f23-82f1-93de8366f90e
    attributes:
      - keyword: OpticalPathIdentifier
        type: 1
        paragraph: para_8a21b200-c889-46bb-9585-fe4eb7c477a7
