# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Plane Position (Patient)
table: C.7.6.16-4
section: C.7.6.16.2.3
attributes:
  - keyword: PlanePositionSequence
    type: 1
    attributes:
      - keyword: ImagePositionPatient
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 38c0328c8369
