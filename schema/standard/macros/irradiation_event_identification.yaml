# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Irradiation Event Identification
table: C.7.6.16-19
section: C.7.6.16.2.18
attributes:
  - keyword: IrradiationEventIdentificationSequence
    type: 1
    items: 1
    paragraph: para_9b57783d-8a70-43c3-a0a7-f39f16de8823
    attributes:
      - keyword: IrradiationEventUID
        type: 1
        paragraph: para_7fc6da53-3b27-4649-a804-499b88cca069
