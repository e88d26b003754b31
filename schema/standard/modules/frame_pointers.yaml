# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Frame Pointers
table: C.7-15
section: C.7.6.9
attributes:
  - keyword: RepresentativeFrameNumber
    type: 3
  - keyword: FrameNumbersOfInterest
    type: 3
  - keyword: FrameOfInterestDescription
    type: 3
  - keyword: FrameOfInterestType
    type: 3
    defined:
      - HIGHMI
      - RWAVE
      - TRIGGER
      - ENDSYSTOLE
