<configuration>
  <!-- The libraries log each failure that the tests provoke on purpose. -->
  <root level="OFF"/>
</configuration>
