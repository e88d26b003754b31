# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Time of Frame
table: C.7.6.16.2.29-1
section: C.7.6.16.2.29
attributes:
  - keyword: TimeOfFrameGroupSequence
    type: 1
    items: 1
    paragraph: para_26095061-1285-42a9-9d64-923ca5af7c4b
    attributes:
      - keyword: FrameOriginTimestamp
        type: 1
        paragraph: para_1e2603f2-1952-4287-abf1-0decaa7fedcc
