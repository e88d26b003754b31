# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real-Time Acquisition
table: C.7.6.28-1
section: C.7.6.28
attributes:
  - keyword: SharedFunctionalGroupsSequence
    type: 1
    items: 1
    attributes:
      - wildcard: functional_groups
  - keyword: StereoPairsPresent
    type: 1
    enumerated:
      - "YES"
      - "NO"
