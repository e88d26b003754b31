# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Timezone
table: C.12.5-1
section: C.12.5
attributes:
  - keyword: TimezoneOffsetFromUTC
    type: 1
