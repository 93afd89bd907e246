"""Is this point optimal? By complementary slackness."""
